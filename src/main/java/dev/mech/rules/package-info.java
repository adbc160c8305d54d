/** The Drools session, the rules' manual and users' rule packs. Drools types stop here. */
package dev.mech.rules;
