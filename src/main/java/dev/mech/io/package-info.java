/** Reading text in any common encoding, writing files safely, and showing users' text safely. */
package dev.mech.io;
