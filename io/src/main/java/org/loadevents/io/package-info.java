/** Reads recordings and events from files, and writes tables. Programs start at {@link org.loadevents.io.Recording}. */
package org.loadevents.io;
