/** Removes candidates whose shape no transition has (equation 2, figure 5). */
package org.loadevents.engine.trend;
