// Prints the pieces of each source by go/scanner. go.mjs says what they are.
package main

import (
	"bufio"
	"encoding/json"
	"fmt"
	"go/constant"
	"go/scanner"
	"go/token"
	"io"
	"os"
	"strconv"
	"strings"
)

type piece map[string]any

// The scanner drops carriage returns from the text of comments and raw strings.
func endOf(source []byte, at int, text string) int {
	for index := 0; index < len(text); at++ {
		if source[at] == text[index] {
			index++
		}
	}
	return at
}

func latin1(text string) string {
	runes := []rune{}
	for _, b := range []byte(text) {
		runes = append(runes, rune(b))
	}
	return string(runes)
}

func describe(kind token.Token, text string) piece {
	switch {
	case kind == token.COMMENT:
		return piece{"is": []string{"comment"}}
	case kind == token.IDENT:
		return piece{"is": []string{"identifier", "keyword", "literal"}}
	case kind.IsKeyword():
		return piece{"is": []string{"keyword"}}
	case kind == token.STRING:
		value, _ := strconv.Unquote(text)
		return piece{"is": []string{"string"}, "bytes": latin1(value)}
	case kind == token.CHAR:
		value, _, _, _ := strconv.UnquoteChar(text[1:], '\'')
		return piece{"is": []string{"string", "literal"}, "value": string(value)}
	case kind == token.INT:
		return piece{"is": []string{"number"}, "number": constant.MakeFromLiteral(text, kind, 0).ExactString()}
	case kind == token.FLOAT:
		value, _ := strconv.ParseFloat(text, 64)
		return piece{"is": []string{"number"}, "number": strings.Replace(fmt.Sprint(value), "+Inf", "Infinity", 1)}
	case kind == token.IMAG:
		return piece{"is": []string{"number"}}
	}
	return piece{"is": []string{"symbol"}}
}

func pieces(source []byte) []piece {
	var lexer scanner.Scanner
	file := token.NewFileSet().AddFile("", -1, len(source))
	lexer.Init(file, source, nil, scanner.ScanComments)
	found := []piece{}
	for {
		position, kind, text := lexer.Scan()
		if lexer.ErrorCount > 0 {
			return nil
		}
		if kind == token.EOF {
			return found
		}
		start := file.Offset(position)
		if kind == token.SEMICOLON && text == "\n" {
			found = append(found, piece{"start": start, "end": start, "is": []string{"type:;"}})
			continue
		}
		if text == "" {
			text = kind.String()
		}
		next := describe(kind, text)
		next["start"], next["end"] = start, endOf(source, start, text)
		found = append(found, next)
	}
}

func main() {
	input, output := bufio.NewReader(os.Stdin), json.NewEncoder(os.Stdout)
	for length := 0; ; {
		if _, err := fmt.Fscanln(input, &length); err != nil {
			return
		}
		source := make([]byte, length)
		io.ReadFull(input, source)
		output.Encode(pieces(source))
	}
}
