// Statements keep their switches.
// atomport: --keep-switches
// atomport lines: --keep-switches --lines 6
// compiler: none
#if FAST
shade = saturate(dot(normal, light));
#else
shade = rsqrt(dot(normal, light));
#endif
