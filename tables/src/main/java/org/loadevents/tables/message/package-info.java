/** What is said to the user about their data, in the words of the command line or of a dialog. */
package org.loadevents.tables.message;
