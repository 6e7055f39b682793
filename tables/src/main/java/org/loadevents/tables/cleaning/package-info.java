/**
 * Turns a meter's rows into a signal. The rows are cleaned a day at a time, so a recording of any length takes the same
 * memory, and a day comes out the same wherever the recording begins or ends.
 */
package org.loadevents.tables.cleaning;
