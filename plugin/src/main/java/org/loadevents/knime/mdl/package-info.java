/** The MDL Selector node. */
package org.loadevents.knime.mdl;
