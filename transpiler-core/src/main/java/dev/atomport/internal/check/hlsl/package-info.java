/**
 * HLSL's type checker, which follows DXC. It spells out what only HLSL has, such as templates, methods and bit fields, in the
 * terms of the typed tree.
 */
@NullMarked
package dev.atomport.internal.check.hlsl;

import org.jspecify.annotations.NullMarked;
