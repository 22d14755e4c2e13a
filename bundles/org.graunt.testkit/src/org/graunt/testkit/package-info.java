/** Contract tests that a plugin's own tests inherit, and that {@code graunt plugin check} runs. */
package org.graunt.testkit;
