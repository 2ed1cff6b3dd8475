# yaml-language-server: $schema=../../../schema/icons.schema.json
# A small overlay. Try: imx-icons icon Sign signType=WhistleBoard --imx-version 5.0.0 --definitions examples/my-icons
path: Sign
icons:
  - name: WhistleBoard
    description: Green board with the number of whistles.
    when: {signType: WhistleBoard}
    beyondSchema: true
    parts: [foot, sign-post, {snippet: green-board, value: signValue, text: W}]
stamps:
  - name: Numbered
    description: A plate under a sign whose value is 100 or more.
    when: {signValue: {from: 100}}
    anchor: below
    parts: [plate]
examples:
  - {properties: {signType: WhistleBoard, signValue: 2}, icon: WhistleBoard.2}
