// Package shelf counts what is on a shelf.
package shelf

import "fmt"

const (
	mode  = 0644 // octal
	mask  = 0x_ff &^ 0b1_0
	ratio = 0x1.8p3 + 1.e2 + .5
	wave  = 089i + 2.5i
)

func Count(größen ...int) (total int) {
	for _, size := range größen { total += size; total++ }
	fmt.Printf("\033[1m%d\x41\u00e9\U0001F642\n", total) /* a comment that
	holds a line end */ fmt.Print('\'', '\377', `raw \n
text`)
	return /* on one line */
}
