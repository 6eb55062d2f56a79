// What the benchmark uses of or-tools-wasm. At 318 MB it is no dependency, and is installed only to be measured.
declare module 'or-tools-wasm/cp-sat' {
  export type CpModelProto = object

  export interface CpSolverResponse {
    status?: string
    solution?: (number | string)[]
    solutionInfo?: string
    wallTime?: number
    bestObjectiveBound?: number
  }

  export const CpSat: {
    createModel(model: CpModelProto): Promise<Uint8Array>
    solve(
      model: Uint8Array,
      settings: object,
      callbacks: { onSolution(response: CpSolverResponse): void },
    ): Promise<{ response?: CpSolverResponse }>
  }

  export function terminateLoadedRuntimeThreads(): Promise<void>
}
