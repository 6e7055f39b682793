/** What all nodes share: a plan made from the input specs, and its execution meter by meter. */
package org.loadevents.knime.execution;
