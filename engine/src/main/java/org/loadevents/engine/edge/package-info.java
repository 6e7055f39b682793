/** Stage I: edges, and which of them are step-like. */
package org.loadevents.engine.edge;
