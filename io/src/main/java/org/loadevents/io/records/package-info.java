/** Formats in which each record names its own fields. */
package org.loadevents.io.records;
