/** Tables of materials, bearings, threads and other stock. Each is a CSV resource, read when it is first needed. */
package dev.mech.catalog;
