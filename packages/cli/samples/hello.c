#include <stdio.h>

/* Greets the world twice. */
int main(void) {
  for (int i = 0; i < 2; i++) printf("Hello, %s!\n", "world");
  return 0;
}
