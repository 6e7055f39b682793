/** The Event Labeler node. */
package org.loadevents.knime.label;
