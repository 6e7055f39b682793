/** The sections that the nodes' dialogs are made of. Field names are the saved format, and can never change. */
package org.loadevents.knime.parameters;
