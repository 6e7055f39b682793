/** Stage II: slow transitions, seen through windows of several lengths (equation 1). */
package org.loadevents.engine.window;
