/** The command line: its commands, their options, and how they write files and speak to the user. */
package org.loadevents.cli;
