/** What a model or an analysis returns: tables, charts and sentences, as plain values. */
package org.graunt.core.result;
