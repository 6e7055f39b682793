/** The Variable-Window Detector node. */
package org.loadevents.knime.window;
