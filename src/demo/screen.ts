import { styleText } from 'node:util'

const WIDTH = 79

type Style = Parameters<typeof styleText>[0]

/** Prints lines that fit 80 columns. Only a terminal gets colour. */
export class Screen {
  readonly #stream: NodeJS.WriteStream

  constructor(stream: NodeJS.WriteStream) {
    this.#stream = stream
  }

  /** Prints a line as it is. */
  line(text = ''): void {
    this.#stream.write(`${text}\n`)
  }

  /** Prints wrapped text, whose further lines are indented as far as `prefix` reaches. */
  paragraph(text: string, prefix = '', style?: Style): void {
    const room = WIDTH - prefix.length
    // The text may quote an argument or a server, and neither may steer the terminal.
    const plain = text.replace(/[\p{Cc}\s]+/gu, ' ')
    const lines = plain.match(new RegExp(`\\S.{0,${room - 1}}(?= |$)|\\S+`, 'g')) ?? []
    for (const [index, line] of lines.entries()) {
      const indented = (index === 0 ? prefix : ' '.repeat(prefix.length)) + line
      this.line(style ? this.paint(style, indented) : indented)
    }
  }

  paint(style: Style, text: string): string {
    return this.#stream.isTTY && this.#stream.hasColors()
      ? styleText(style, text, { stream: this.#stream })
      : text
  }
}
