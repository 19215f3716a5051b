import { context } from '@opentelemetry/api'
import { AsyncLocalStorageContextManager } from '@opentelemetry/context-async-hooks'
import { PrometheusExporter } from '@opentelemetry/exporter-prometheus'
import { MeterProvider } from '@opentelemetry/sdk-metrics'
import { InMemorySpanExporter, SimpleSpanProcessor, TracerProvider } from '@opentelemetry/sdk-trace'
import { onTestFinished } from 'vitest'
import { freePort } from '../../../test/rigs/index.ts'

context.setGlobalContextManager(new AsyncLocalStorageContextManager().enable())

/** The real SDK, with its Prometheus exporter on loopback, until the test ends. */
export async function startSdk(...processors) {
  const port = await freePort()
  const reader = new PrometheusExporter({ host: '127.0.0.1', port, preventServerStart: true })
  await reader.startServer()
  const meterProvider = new MeterProvider({ readers: [reader] })
  const exporter = new InMemorySpanExporter()
  const spanProcessors = [...processors, new SimpleSpanProcessor({ exporter })]
  const tracerProvider = new TracerProvider({ spanProcessors })
  onTestFinished(() => Promise.all([meterProvider.shutdown(), tracerProvider.shutdown()]))
  const page = async () => (await fetch(`http://127.0.0.1:${port}/metrics`)).text()
  return {
    providers: { meterProvider, tracerProvider },
    page,
    /** The samples of a scrape, as `name{own labels' values}`, without the prefix and the common labels. */
    async scrape() {
      const samples = [...(await page()).matchAll(/^tiercache_(\w+)\{(.*)\} (\S+)$/gm)]
      return Object.fromEntries(
        samples.map(([, name, labels, value]) => {
          const own = [...labels.matchAll(/(\w+)="(.*?)"/g)].filter(([, label]) => !COMMON.test(label))
          return [`${name}{${own.map(([, , text]) => text)}}`, Number(value)]
        }),
      )
    },
    spans: () => exporter.getFinishedSpans(),
    /** Runs `work` in a span, as a request's handler would be. */
    inSpan: (name, work) =>
      tracerProvider
        .getTracer('test')
        .startActiveSpan(name, (span) => Promise.resolve(work()).finally(() => span.end())),
  }
}

const COMMON = /^(otel_|tiercache_namespace)/
