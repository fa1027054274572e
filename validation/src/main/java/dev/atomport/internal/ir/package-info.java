/**
 * The intermediate representation (IR): a shader of either language as typed operations on scalars, with structured
 * control flow. It is immutable data; start at {@link dev.atomport.internal.ir.IrShader}. See docs/ir.md.
 */
@NullMarked
package dev.atomport.internal.ir;

import org.jspecify.annotations.NullMarked;
