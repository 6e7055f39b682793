/** Turns the rows of a meter into an evenly sampled signal in watts. */
package org.loadevents.tables.cleaning;
