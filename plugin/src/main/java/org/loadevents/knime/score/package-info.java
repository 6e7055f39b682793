/** The F1-mod Scorer node. */
package org.loadevents.knime.score;
