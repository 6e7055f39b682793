/** The Machine Finder node. */
package org.loadevents.knime.machines;
