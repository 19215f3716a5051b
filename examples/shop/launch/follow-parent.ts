// Loaded into each node, so that it ends with the process that started it, even if that one is killed.
process.once('disconnect', () => process.kill(process.pid, 'SIGTERM'))
process.channel?.unref()
