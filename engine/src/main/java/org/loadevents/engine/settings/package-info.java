/** Every parameter of the method, with its range and default. */
package org.loadevents.engine.settings;
