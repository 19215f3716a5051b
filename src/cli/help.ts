export const HELP = `Usage: tiercache <command> [options]

Commands:
  stats [CACHE]        Show the fleet and its troubles, or one cache in detail.
  keys CACHE [PREFIX]  List a page of the keys that start with PREFIX.
  inspect CACHE KEY    Show an entry's remaining life, size and tags.
  evict CACHE KEY...   Evict keys from Redis and from every node.
  evict --tag TAG      Evict the entries that have a tag, in all caches.
  clear CACHE          Evict all entries of a cache.
  console              Serve the web console on loopback, and print its link.
  doctor               Try a server, and say what holds there and what to change.
  demo                 Show what the cache does. See tiercache demo --help.

Options:
  --redis URL          Redis, or any node of a Cluster. Default: REDIS_URL.
  --sentinel NAME      The URL is a sentinel's, and NAME is its master's name.
  --key-prefix TEXT    The keyPrefix of the nodes' Redis client.
  --namespace NAME     The nodes' namespace. Default: tiercache.
  --json               Print JSON.
  --json-keys          inspect, evict: each KEY is JSON, such as ["user",7].
  --cursor CURSOR      keys: go on where the last page ended.
  --all                keys: print every page.
  --force              keys, inspect, evict, clear: go on if no node reports it.
  --show-values        inspect, console: show cached values.
  --read-only          console: refuse every change.
  --port N             console: the port. Default: any free one.
  -h, --help           Show this text.
  -v, --version        Show the version.

Put -- before a key that starts with a dash. The exit code is 0 on success,
1 on a failure such as an unconfirmed write, and 2 on a wrong command line.
`
