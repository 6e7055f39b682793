/** Reads recordings and tables of events from files. */
package org.loadevents.io;
