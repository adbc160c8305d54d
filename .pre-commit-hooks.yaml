- id: mech
  name: mech check
  description: Check the machine designs that are about to be committed.
  entry: mech check --force-exclude
  language: script
  files: \.mech$
  require_serial: true
- id: mech-fmt
  name: mech fmt
  description: Lay machine designs out in the canonical way.
  entry: mech fmt --force-exclude
  language: script
  files: \.mech$
  require_serial: true
