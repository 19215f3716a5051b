import { execFileSync } from 'node:child_process'
import { mkdtemp, readFile, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

/** What servers ask of their clients, and of each other. */
export interface Access {
  readonly password?: string
  /** With it, a server speaks nothing but TLS. */
  readonly certificate?: Certificate
}

export interface Certificate {
  /** For a client's `tls.ca`. */
  readonly ca: Buffer
  /** The file that holds it. Its key is in the same name with `.key` added. */
  readonly file: string
  /** Removes the files. */
  stop(): Promise<void>
}

/** Makes a self-signed certificate for 127.0.0.1, with the `openssl` in PATH. */
export async function makeCertificate(): Promise<Certificate> {
  const dir = await mkdtemp(join(tmpdir(), 'tiercache-tls-'))
  const file = join(dir, 'certificate')
  const request =
    'req -x509 -nodes -days 1 -newkey rsa:2048 -subj /CN=test -addext subjectAltName=IP:127.0.0.1'
  execFileSync('openssl', [...request.split(' '), '-out', file, '-keyout', `${file}.key`], { stdio: 'pipe' })
  return { ca: await readFile(file), file, stop: () => rm(dir, { recursive: true, force: true }) }
}

/** The arguments of a `redis-server` that asks for this on `port`. */
export function argumentsFor({ password, certificate }: Access, port: number | undefined): string[] {
  const settings = {
    ...(password && { requirepass: password, masterauth: password }),
    ...(certificate && {
      port: 0,
      'tls-port': port,
      'tls-cert-file': certificate.file,
      'tls-key-file': `${certificate.file}.key`,
      'tls-ca-cert-file': certificate.file,
      'tls-auth-clients': 'no',
      'tls-replication': 'yes',
      'tls-cluster': 'yes',
    }),
  }
  return Object.entries(settings).flatMap(([name, value]) => [`--${name}`, String(value)])
}
