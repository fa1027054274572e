// Statements keep their switches.
// atomport: --keep-switches
// atomport lines: --keep-switches --lines 6
// compiler: none
#if FAST
shade = clamp(dot(normal, light), 0.0, 1.0);
#else
shade = inversesqrt(dot(normal, light));
#endif
