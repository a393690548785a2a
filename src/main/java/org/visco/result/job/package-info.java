/** What all jobs share: who called, where the result goes, and the cheaper ways. */
@NullMarked
package org.visco.result.job;

import org.jspecify.annotations.NullMarked;
