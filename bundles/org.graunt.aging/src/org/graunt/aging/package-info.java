/** What the plugins on aging rates and frailty share. It is no part of the API. */
package org.graunt.aging;
