import {
  type Connection,
  createConnection,
  ErrorCodes,
  ExitNotification,
  InitializeRequest,
  Message,
  type MessageStrategy,
  type RequestMessage,
  ResponseError,
  ShutdownRequest,
} from 'vscode-languageserver/node'

/** The library answers only through a handler, so a request that comes at the wrong time is turned into this one. */
const REFUSED = 'crossdeck/refused'

type Phase = 'new' | 'running' | 'shut down'

const REFUSALS: Record<Phase, [code: number, message: string]> = {
  new: [ErrorCodes.ServerNotInitialized, 'the server has not been initialized'],
  running: [ErrorCodes.InvalidRequest, 'the server has been initialized already'],
  'shut down': [ErrorCodes.InvalidRequest, 'the server has been shut down'],
}

/** A connection on standard input and output that works only between `initialize` and `shutdown`, as the protocol asks. */
export function connect(): { connection: Connection; isRunning(): boolean } {
  let phase: Phase = 'new'

  function admitted(request: RequestMessage): RequestMessage {
    const isStart = request.method === InitializeRequest.method
    if (phase !== (isStart ? 'new' : 'running')) return { ...request, method: REFUSED, params: undefined }
    phase = request.method === ShutdownRequest.method ? 'shut down' : 'running'
    return request
  }

  const messageStrategy: MessageStrategy = {
    handleMessage(message, next) {
      if (Message.isRequest(message)) return next(admitted(message))
      const isWork = Message.isNotification(message) && message.method !== ExitNotification.type.method
      return isWork && phase !== 'running' ? undefined : next(message)
    },
  }
  const connection = createConnection(process.stdin, process.stdout, { messageStrategy })
  connection.onRequest(REFUSED, () => new ResponseError(...REFUSALS[phase]))
  return { connection, isRunning: () => phase === 'running' }
}
