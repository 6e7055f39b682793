/** Reads recordings and event tables from text files in the forms that people have them in. */
package org.loadevents.cli.input;
