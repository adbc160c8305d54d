name: mech
description: Check machine designs, annotate what fails, and summarise what a pull request did to the margins.
inputs:
  paths:
    description: Files and folders to check, separated by spaces.
    default: .
  options:
    description: More options for `mech check`, such as --baseline FILE or --fail-on warning.
    default: ""
  project-rules:
    description: Whether to run the repository's own DRL, which is code. Set it to false for a checkout that is not trusted.
    default: "true"
  base:
    description: A revision to compare with in the job summary. The checkout must hold it.
    default: ""
runs:
  using: composite
  steps:
    - uses: actions/setup-java@v4
      with:
        distribution: temurin
        java-version: "17"
    - shell: bash
      env:
        MECH_PATHS: ${{ inputs.paths }}
        MECH_OPTIONS: ${{ inputs.options }}
        MECH_PROJECT_RULES: ${{ inputs.project-rules }}
        MECH_BASE: ${{ inputs.base }}
      run: |
        trust=--no-project-rules
        if [ "$MECH_PROJECT_RULES" = true ]; then trust=; fi
        if [ -n "$MECH_BASE" ]; then
          "$GITHUB_ACTION_PATH/mech" diff $trust --format markdown "$MECH_BASE" $MECH_PATHS >>"$GITHUB_STEP_SUMMARY" || true
        fi
        "$GITHUB_ACTION_PATH/mech" check $trust --format github $MECH_OPTIONS $MECH_PATHS
