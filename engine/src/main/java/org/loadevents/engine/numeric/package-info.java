/** Arithmetic that several stages share. Not part of the API. */
package org.loadevents.engine.numeric;
