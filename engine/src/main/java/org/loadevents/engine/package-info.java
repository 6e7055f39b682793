/** The whole method: {@link org.loadevents.engine.Pipeline} runs the stages of the packages below in order. */
package org.loadevents.engine;
