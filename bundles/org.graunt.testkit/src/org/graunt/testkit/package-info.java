/** Contract tests that a plugin's own tests inherit. They are no part of the product. */
package org.graunt.testkit;
