import { createStore, type StoreApi } from 'zustand/vanilla'

/** A zustand store that a class can extend. React reads it with `useStore`. */
export class Store<State extends object> implements StoreApi<State> {
  readonly getState: StoreApi<State>['getState']
  readonly getInitialState: StoreApi<State>['getInitialState']
  readonly setState: StoreApi<State>['setState']
  readonly subscribe: StoreApi<State>['subscribe']

  constructor(initial: State) {
    const store = createStore(() => initial)
    this.getState = store.getState
    this.getInitialState = store.getInitialState
    this.setState = store.setState
    this.subscribe = store.subscribe
  }

  get state(): State {
    return this.getState()
  }
}
