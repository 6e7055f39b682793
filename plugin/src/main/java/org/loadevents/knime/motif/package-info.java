/** The Motif Miner node. */
package org.loadevents.knime.motif;
