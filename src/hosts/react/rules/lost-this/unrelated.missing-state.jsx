// `this` is there. The value that is undefined is a key of the state.
import { Component } from 'react';

export default class Bell extends Component {
  state = {};

  render() {
    return <p>{this.state.rings.length}</p>;
  }
}
