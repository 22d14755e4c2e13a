/** Options, declared once for the command line, study files, forms and help. */
package org.graunt.core.option;
