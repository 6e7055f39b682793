/** Finds the candidates that recur. */
package org.loadevents.engine.motif;
