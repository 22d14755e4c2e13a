/** What the plugins on individual records share: spells, designs, risk sets and fitters. */
package org.graunt.survival;
