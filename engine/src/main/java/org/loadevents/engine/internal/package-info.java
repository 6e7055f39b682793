/** What the stages share among themselves. Not part of the API: it may change in any release. */
package org.loadevents.engine.internal;
