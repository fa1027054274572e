uint first() { return __COUNTER__; }
uint second() { return __COUNTER__; }
